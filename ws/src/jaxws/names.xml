<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated classes start with Xml, so that they do not clash with the core's. The contracts stay free of Java. -->
<bindings xmlns="https://jakarta.ee/xml/ns/jaxb" version="3.0"
          xmlns:c="urn:esgrating.org:ws:common:v1" xmlns:s="urn:esgrating.org:ws:scoring:v1"
          xmlns:r="urn:esgrating.org:ws:ratings:v1">
  <bindings scd="x-schema::c" if-exists="true">
    <schemaBindings>
      <nameXmlTransform><typeName prefix="Xml"/><elementName prefix="Xml"/></nameXmlTransform>
    </schemaBindings>
  </bindings>
  <bindings scd="x-schema::s" if-exists="true">
    <schemaBindings>
      <nameXmlTransform><typeName prefix="Xml"/><elementName prefix="Xml"/></nameXmlTransform>
    </schemaBindings>
  </bindings>
  <bindings scd="x-schema::r" if-exists="true">
    <schemaBindings>
      <nameXmlTransform><typeName prefix="Xml"/><elementName prefix="Xml"/></nameXmlTransform>
    </schemaBindings>
  </bindings>
</bindings>
