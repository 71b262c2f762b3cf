<?xml version="1.0" encoding="UTF-8"?>
<!-- Only the subsystems that Sunkeeper uses. The web port is the one socket that it listens on. -->
<server xmlns="urn:jboss:domain:community:20.0">
  <extensions>
    <extension module="org.jboss.as.connector"/>
    <extension module="org.jboss.as.ee"/>
    <extension module="org.jboss.as.ejb3"/>
    <extension module="org.jboss.as.jaxrs"/>
    <extension module="org.jboss.as.jpa"/>
    <extension module="org.jboss.as.jsf"/>
    <extension module="org.jboss.as.logging"/>
    <extension module="org.jboss.as.naming"/>
    <extension module="org.jboss.as.transactions"/>
    <extension module="org.jboss.as.weld"/>
    <extension module="org.wildfly.extension.bean-validation"/>
    <extension module="org.wildfly.extension.ee-security"/>
    <extension module="org.wildfly.extension.elytron"/>
    <extension module="org.wildfly.extension.io"/>
    <extension module="org.wildfly.extension.request-controller"/>
    <extension module="org.wildfly.extension.undertow"/>
  </extensions>
  <management/>
  <profile>
    <subsystem xmlns="urn:jboss:domain:logging:8.0">
      <console-handler name="console">
        <level name="ERROR"/>
        <formatter><named-formatter name="plain"/></formatter>
      </console-handler>
      <size-rotating-file-handler name="file" autoflush="true">
        <formatter><named-formatter name="plain"/></formatter>
        <file relative-to="jboss.server.log.dir" path="server.log"/>
        <rotate-size value="20m"/>
        <max-backup-index value="5"/>
      </size-rotating-file-handler>
      <logger category="com.arjuna"><level name="WARN"/></logger>
      <!-- A long import outlasts its timer's next turn, which is no fault. -->
      <logger category="org.jboss.as.ejb3.timer"><level name="ERROR"/></logger>
      <logger category="org.deeplearning4j"><level name="WARN"/></logger>
      <logger category="org.jboss.as.ejb3.deployment"><level name="WARN"/></logger>
      <!-- It would print the database's address, which may hold a password. -->
      <logger category="org.flywaydb.core.FlywayExecutor"><level name="WARN"/></logger>
      <root-logger>
        <level name="INFO"/>
        <handlers>
          <handler name="console"/>
          <handler name="file"/>
        </handlers>
      </root-logger>
      <formatter name="plain">
        <pattern-formatter pattern="%d{yyyy-MM-dd HH:mm:ss,SSS} %-5p [%c] %s%e%n"/>
      </formatter>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:bean-validation:1.0"/>
    <subsystem xmlns="urn:jboss:domain:datasources:7.2">
      <datasources>
        <datasource jndi-name="java:/jdbc/sunkeeper" pool-name="sunkeeper">
          <connection-url>${env.SUNKEEPER_JDBC_URL}</connection-url>
          <driver>postgresql</driver>
          <pool><max-pool-size>40</max-pool-size></pool>
          <timeout><blocking-timeout-millis>20000</blocking-timeout-millis></timeout>
          <security user-name="${env.SUNKEEPER_JDBC_USER}" password="${env.SUNKEEPER_JDBC_PASSWORD}"/>
          <validation>
            <valid-connection-checker class-name="org.jboss.jca.adapters.jdbc.extensions.novendor.JDBC4ValidConnectionChecker"/>
            <validate-on-match>true</validate-on-match>
            <exception-sorter class-name="org.jboss.jca.adapters.jdbc.extensions.postgres.PostgreSQLExceptionSorter"/>
          </validation>
        </datasource>
        <!-- For Flyway and Quartz, which run their own transactions. -->
        <datasource jndi-name="java:/jdbc/sunkeeper-plain" pool-name="plain" jta="false">
          <connection-url>${env.SUNKEEPER_JDBC_URL}</connection-url>
          <driver>postgresql</driver>
          <pool><max-pool-size>8</max-pool-size></pool>
          <security user-name="${env.SUNKEEPER_JDBC_USER}" password="${env.SUNKEEPER_JDBC_PASSWORD}"/>
          <validation>
            <valid-connection-checker class-name="org.jboss.jca.adapters.jdbc.extensions.novendor.JDBC4ValidConnectionChecker"/>
            <validate-on-match>true</validate-on-match>
          </validation>
        </datasource>
        <drivers>
          <driver name="postgresql" module="org.postgresql"/>
        </drivers>
      </datasources>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:ee:6.0">
      <concurrent>
        <context-services>
          <context-service name="default" jndi-name="java:jboss/ee/concurrency/context/default"/>
        </context-services>
        <managed-executor-services>
          <managed-executor-service name="default" jndi-name="java:jboss/ee/concurrency/executor/default"
              context-service="default" long-running-tasks="true" core-threads="3" max-threads="3"/>
        </managed-executor-services>
      </concurrent>
      <default-bindings context-service="java:jboss/ee/concurrency/context/default"
          managed-executor-service="java:jboss/ee/concurrency/executor/default"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:ee-security:1.0"/>
    <subsystem xmlns="urn:jboss:domain:ejb3:10.0">
      <session-bean>
        <singleton default-access-timeout="60000"/>
      </session-bean>
      <!-- For what each node does by itself. Quartz schedules the shared work. -->
      <timer-service thread-pool-name="timers" default-data-store="timers">
        <data-stores>
          <file-data-store name="timers" path="timers" relative-to="jboss.server.data.dir"/>
        </data-stores>
      </timer-service>
      <thread-pools>
        <thread-pool name="timers"><max-threads count="2"/></thread-pool>
      </thread-pools>
      <default-security-domain value="other"/>
      <application-security-domains>
        <application-security-domain name="other" security-domain="sunkeeper"/>
      </application-security-domains>
      <default-missing-method-permissions-deny-access value="true"/>
      <!-- The caller logs what it cannot handle. A refused role is no fault of the server. -->
      <log-system-exceptions value="false"/>
    </subsystem>
    <subsystem xmlns="urn:wildfly:elytron:community:18.0" final-providers="elytron">
      <providers>
        <provider-loader name="elytron" module="org.wildfly.security.elytron"/>
      </providers>
      <security-domains>
        <security-domain name="sunkeeper" default-realm="none" permission-mapper="may-log-in">
          <realm name="none"/>
        </security-domain>
      </security-domains>
      <security-realms>
        <!-- A domain needs a realm, but logins come from the application's identity store. -->
        <identity-realm name="none" identity="$none"/>
      </security-realms>
      <mappers>
        <constant-permission-mapper name="may-log-in">
          <permission-set name="login"/>
        </constant-permission-mapper>
      </mappers>
      <permission-sets>
        <permission-set name="login">
          <permission class-name="org.wildfly.security.auth.permission.LoginPermission"/>
        </permission-set>
      </permission-sets>
      <policy name="jacc"><jacc-policy/></policy>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:io:4.0" default-worker="default">
      <worker name="default" task-max-threads="32"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jaxrs:5.0"/>
    <subsystem xmlns="urn:jboss:domain:jca:6.0">
      <default-workmanager>
        <short-running-threads>
          <core-threads count="2"/>
          <queue-length count="10"/>
          <max-threads count="2"/>
        </short-running-threads>
      </default-workmanager>
      <cached-connection-manager/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jpa:1.1">
      <jpa/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jsf:1.1"/>
    <subsystem xmlns="urn:jboss:domain:naming:2.0"/>
    <subsystem xmlns="urn:jboss:domain:request-controller:1.0"/>
    <subsystem xmlns="urn:jboss:domain:transactions:6.0">
      <core-environment node-identifier="${jboss.node.name}">
        <process-id><uuid/></process-id>
      </core-environment>
      <recovery-environment socket-binding="unused-recovery" status-socket-binding="unused-status"/>
      <!-- A whole file is imported in one transaction. -->
      <coordinator-environment default-timeout="7200"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:undertow:community:14.0" default-virtual-host="default-host"
        default-servlet-container="default" default-server="default-server" default-security-domain="other">
      <byte-buffer-pool name="default"/>
      <buffer-cache name="default"/>
      <server name="default-server">
        <http-listener name="default" socket-binding="http" max-post-size="600000000" max-parameters="10000"
            proxy-address-forwarding="${sunkeeper.behindProxy:false}"/>
        <host name="default-host" alias="localhost"/>
      </server>
      <servlet-container name="default" default-encoding="UTF-8" stack-trace-on-error="none">
        <jsp-config/>
        <!-- Browsers share cookies between ports, and two instances may run side by side. -->
        <session-cookie name="SUNKEEPER_${jboss.http.port}" http-only="true"/>
        <websockets/>
      </servlet-container>
      <application-security-domains>
        <application-security-domain name="other" security-domain="sunkeeper" integrated-jaspi="false"/>
      </application-security-domains>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:weld:5.0"/>
  </profile>
  <interfaces>
    <interface name="public"><inet-address value="${jboss.bind.address:127.0.0.1}"/></interface>
  </interfaces>
  <socket-binding-group name="sockets" default-interface="public">
    <socket-binding name="http" port="${jboss.http.port}"/>
    <socket-binding name="unused-recovery" port="0"/>
    <socket-binding name="unused-status" port="0"/>
  </socket-binding-group>
  <deployments>
    <deployment name="sunkeeper.ear" runtime-name="sunkeeper.ear">
      <fs-archive path="../sunkeeper.ear" relative-to="jboss.home.dir"/>
    </deployment>
  </deployments>
</server>
