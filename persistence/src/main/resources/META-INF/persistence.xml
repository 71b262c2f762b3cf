<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="sunkeeper" transaction-type="JTA">
    <jta-data-source>java:/jdbc/sunkeeper</jta-data-source>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="hibernate.physical_naming_strategy"
          value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.jpa.compliance.query" value="false"/>
      <property name="hibernate.jdbc.batch_size" value="100"/>
      <property name="hibernate.order_inserts" value="true"/>
    </properties>
  </persistence-unit>
</persistence>
