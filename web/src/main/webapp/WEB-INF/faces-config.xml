<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
              version="4.0">
  <application>
    <el-resolver>org.esgrating.web.pages.shell.PageResolver</el-resolver>
    <locale-config>
      <default-locale>ru</default-locale>
      <supported-locale>en</supported-locale>
    </locale-config>
  </application>
  <factory>
    <exception-handler-factory>org.esgrating.web.pages.shell.PageFailures</exception-handler-factory>
  </factory>
</faces-config>
