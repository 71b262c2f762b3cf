<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
    version="4.0">
  <application>
    <el-resolver>org.sunkeeper.web.frame.RecordResolver</el-resolver>
    <locale-config>
      <default-locale>en</default-locale>
    </locale-config>
    <resource-bundle>
      <base-name>org.sunkeeper.web.messages</base-name>
      <var>msg</var>
    </resource-bundle>
  </application>
  <factory>
    <exception-handler-factory>org.omnifaces.exceptionhandler.FullAjaxExceptionHandlerFactory</exception-handler-factory>
  </factory>
</faces-config>
