<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="payara" default="true">
    <configuration>
      <property name="adminHost">127.0.0.1</property>
      <property name="httpHost">127.0.0.1</property>
      <!-- PayaraServer sets these before Arquillian reads them. -->
      <property name="adminPort">${esg.it.adminPort}</property>
      <property name="httpPort">${esg.it.httpPort}</property>
    </configuration>
  </container>
</arquillian>
