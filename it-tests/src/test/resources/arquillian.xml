<?xml version="1.0" encoding="UTF-8"?>
<!-- ContainerSetup sets these properties. -->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <defaultProtocol type="Servlet 5.0"/>
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="jbossHome">${container.home}</property>
      <property name="javaVmArguments">${container.options}</property>
      <property name="managementPort">${container.managementPort}</property>
      <property name="startupTimeoutInSeconds">180</property>
    </configuration>
  </container>
</arquillian>
