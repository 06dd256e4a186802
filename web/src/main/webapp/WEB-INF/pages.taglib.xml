<?xml version="1.0" encoding="UTF-8"?>
<!-- Each tag's file says what it takes. -->
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
                version="4.0">
  <namespace>urn:esgrating:pages</namespace>
  <!-- The register's and the committee's pages. -->
  <tag><tag-name>actionFields</tag-name><source>tags/register/action-fields.xhtml</source></tag>
  <tag><tag-name>committeeTabs</tag-name><source>tags/register/committee-tabs.xhtml</source></tag>
  <tag><tag-name>decision</tag-name><source>tags/register/decision.xhtml</source></tag>
  <tag><tag-name>entityProposalTable</tag-name><source>tags/register/entity-proposal-table.xhtml</source></tag>
  <tag><tag-name>identityNotes</tag-name><source>tags/register/identity-notes.xhtml</source></tag>
  <tag><tag-name>decisionFacts</tag-name><source>tags/register/decision-facts.xhtml</source></tag>
  <tag><tag-name>difference</tag-name><source>tags/register/difference.xhtml</source></tag>
  <tag><tag-name>downloads</tag-name><source>tags/register/downloads.xhtml</source></tag>
  <tag><tag-name>countLink</tag-name><source>tags/register/count-link.xhtml</source></tag>
  <tag><tag-name>fact</tag-name><source>tags/register/fact.xhtml</source></tag>
  <tag><tag-name>factorChanges</tag-name><source>tags/register/factor-changes.xhtml</source></tag>
  <tag><tag-name>kindFilter</tag-name><source>tags/register/kind-filter.xhtml</source></tag>
  <tag><tag-name>proposalTable</tag-name><source>tags/register/proposal-table.xhtml</source></tag>
  <tag><tag-name>qualifications</tag-name><source>tags/register/qualifications.xhtml</source></tag>
  <tag><tag-name>rankingLines</tag-name><source>tags/register/ranking-lines.xhtml</source></tag>
  <tag><tag-name>rankingTable</tag-name><source>tags/register/ranking-table.xhtml</source></tag>
  <tag><tag-name>registerTabs</tag-name><source>tags/register/register-tabs.xhtml</source></tag>
  <tag><tag-name>reviewsDue</tag-name><source>tags/register/reviews-due.xhtml</source></tag>
  <tag><tag-name>scorecard</tag-name><source>tags/register/scorecard.xhtml</source></tag>
  <tag><tag-name>standing</tag-name><source>tags/register/standing.xhtml</source></tag>
  <tag><tag-name>statusBadge</tag-name><source>tags/register/status-badge.xhtml</source></tag>
  <tag><tag-name>transitionCell</tag-name><source>tags/register/transition-cell.xhtml</source></tag>
  <tag><tag-name>workItems</tag-name><source>tags/register/work-items.xhtml</source></tag>
  <!-- Notices and complaints. -->
  <tag><tag-name>complaint</tag-name><source>tags/notice/complaint.xhtml</source></tag>
  <tag><tag-name>objectionForm</tag-name><source>tags/notice/objection-form.xhtml</source></tag>
  <tag><tag-name>objections</tag-name><source>tags/notice/objections.xhtml</source></tag>
  <tag><tag-name>proposalNotice</tag-name><source>tags/notice/proposal-notice.xhtml</source></tag>
  <tag><tag-name>respondentNotice</tag-name><source>tags/notice/respondent-notice.xhtml</source></tag>
  <!-- Every page. -->
  <tag><tag-name>answerFields</tag-name><component><component-type>esg.AnswerFields</component-type></component></tag>
  <tag><tag-name>each</tag-name><component><component-type>esg.Each</component-type></component></tag>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>grade</tag-name><source>tags/grade.xhtml</source></tag>
</facelet-taglib>
