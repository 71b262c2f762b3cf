<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
    version="4.0">
  <namespace>sunkeeper</namespace>
  <tag><tag-name>alarms</tag-name><source>tags/alarms.xhtml</source></tag>
  <tag><tag-name>alarmState</tag-name><source>tags/alarm-state.xhtml</source></tag>
  <tag><tag-name>badge</tag-name><source>tags/badge.xhtml</source></tag>
  <tag><tag-name>choice</tag-name><source>tags/choice.xhtml</source></tag>
  <tag><tag-name>choices</tag-name><source>tags/choices.xhtml</source></tag>
  <tag><tag-name>empty</tag-name><source>tags/empty.xhtml</source></tag>
  <tag><tag-name>energyNotes</tag-name><source>tags/energy-notes.xhtml</source></tag>
  <tag><tag-name>episodes</tag-name><source>tags/episodes.xhtml</source></tag>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>figure</tag-name><source>tags/figure.xhtml</source></tag>
  <tag><tag-name>formTools</tag-name><source>tags/form-tools.xhtml</source></tag>
  <tag><tag-name>heatMap</tag-name><source>tags/heat-map.xhtml</source></tag>
  <tag><tag-name>menuItem</tag-name><source>tags/menu-item.xhtml</source></tag>
  <tag><tag-name>option</tag-name><source>tags/option.xhtml</source></tag>
  <tag><tag-name>orderState</tag-name><source>tags/order-state.xhtml</source></tag>
  <tag><tag-name>paging</tag-name><source>tags/paging.xhtml</source></tag>
  <tag><tag-name>search</tag-name><source>tags/search.xhtml</source></tag>
  <tag><tag-name>severity</tag-name><source>tags/severity.xhtml</source></tag>
  <tag><tag-name>siteNotes</tag-name><source>tags/site-notes.xhtml</source></tag>
  <tag><tag-name>sparkline</tag-name><source>tags/sparkline.xhtml</source></tag>
  <tag><tag-name>standing</tag-name><source>tags/standing.xhtml</source></tag>
  <tag><tag-name>tabs</tag-name><source>tags/tabs.xhtml</source></tag>
</facelet-taglib>
