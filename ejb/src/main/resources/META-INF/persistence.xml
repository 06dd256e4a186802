<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="esg" transaction-type="JTA">
    <jta-data-source>java:app/jdbc/esg</jta-data-source>
    <exclude-unlisted-classes>false</exclude-unlisted-classes>
    <!-- Several nodes may share the database, so none may remember a row. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="eclipselink.target-database" value="PostgreSQL"/>
      <property name="eclipselink.weaving" value="false"/>
      <property name="eclipselink.session-event-listener" value="org.esgrating.storage.NoRetries"/>
      <!-- A failed statement is reported once, by its caller, and never with users' values. -->
      <property name="eclipselink.logging.level" value="SEVERE"/>
      <property name="eclipselink.logging.parameters" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
