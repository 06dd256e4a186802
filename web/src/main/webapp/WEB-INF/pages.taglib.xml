<?xml version="1.0" encoding="UTF-8"?>
<!-- Each tag's file says what it takes. -->
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
                version="4.0">
  <namespace>urn:esgrating:pages</namespace>
  <tag><tag-name>answerFields</tag-name><component><component-type>esg.AnswerFields</component-type></component></tag>
  <tag><tag-name>each</tag-name><component><component-type>esg.Each</component-type></component></tag>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>grade</tag-name><source>tags/grade.xhtml</source></tag>
</facelet-taglib>
