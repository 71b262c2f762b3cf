<?xml version="1.0" encoding="UTF-8"?>
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <dependencies>
      <!-- ND4J reaches native memory through sun.misc.Unsafe. -->
      <module name="jdk.unsupported" export="true"/>
      <!-- Flyway lists its migrations through WildFly's file system. -->
      <module name="org.jboss.vfs" export="true"/>
      <module name="org.hibernate" export="true"/>
      <module name="jakarta.mail.api" export="true"/>
      <module name="jakarta.activation.api" export="true"/>
      <module name="org.eclipse.angus.mail" services="import" meta-inf="import" export="true"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
