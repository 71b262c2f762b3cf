<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <context-param>
    <param-name>jakarta.faces.AUTOMATIC_EXTENSIONLESS_MAPPING</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/sunkeeper.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>65536</param-value>
  </context-param>
  <context-param>
    <!-- A form stays good while this many other pages are opened. Mojarra counts them in three places. -->
    <param-name>com.sun.faces.numberOfLogicalViews</param-name>
    <param-value>300</param-value>
  </context-param>
  <context-param>
    <param-name>com.sun.faces.numberOfViewsInSession</param-name>
    <param-value>300</param-value>
  </context-param>
  <context-param>
    <param-name>com.sun.faces.numberOfActiveViewMaps</param-name>
    <param-value>300</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <!-- PrimeFaces appends each page's nonce, so the scripts come last. Its widgets set inline styles. -->
    <param-name>primefaces.CSP_POLICY</param-name>
    <param-value>default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; script-src 'self'</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.THEME</param-name>
    <param-value>saga-blue</param-value>
  </context-param>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <multipart-config/>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>

  <session-config>
    <session-timeout>480</session-timeout>
    <cookie-config>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>
  <error-page>
    <location>/WEB-INF/error.xhtml</location>
  </error-page>

  <!-- These keep a role off a page. The use cases check role and site again for pages and routes. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>open, or guarded by the Authorization header</web-resource-name>
      <url-pattern>/login</url-pattern>
      <url-pattern>/login.xhtml</url-pattern>
      <url-pattern>/jakarta.faces.resource/*</url-pattern>
      <url-pattern>/api/v1/*</url-pattern>
    </web-resource-collection>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>administrators</web-resource-name>
      <url-pattern>/admin/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>ADMIN</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>those who change a site's data</web-resource-name>
      <url-pattern>/corrections</url-pattern>
      <url-pattern>/corrections.xhtml</url-pattern>
      <url-pattern>/import</url-pattern>
      <url-pattern>/import.xhtml</url-pattern>
      <url-pattern>/import-many</url-pattern>
      <url-pattern>/import-many.xhtml</url-pattern>
      <url-pattern>/mark</url-pattern>
      <url-pattern>/mark.xhtml</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>ADMIN</role-name>
      <role-name>MANAGER</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>those who manage crews</web-resource-name>
      <url-pattern>/crew</url-pattern>
      <url-pattern>/crew.xhtml</url-pattern>
      <url-pattern>/crew-done</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>ADMIN</role-name>
      <role-name>MAINTENANCE</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>everyone who has logged in</web-resource-name>
      <url-pattern>/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>ADMIN</role-name>
      <role-name>MANAGER</role-name>
      <role-name>MAINTENANCE</role-name>
    </auth-constraint>
  </security-constraint>
  <security-role><role-name>ADMIN</role-name></security-role>
  <security-role><role-name>MANAGER</role-name></security-role>
  <security-role><role-name>MAINTENANCE</role-name></security-role>
  <security-role><role-name>LOGGER</role-name></security-role>
</web-app>
