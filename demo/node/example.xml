<?xml version="1.0" encoding="UTF-8"?>
<xhttp xmlns="http://www.xhttp.org/schema" version="1.0">
  <schema version="1.0">
    <info name="service" value="example"/>
    <info name="description" value="The customary first service"/>
    <action name="foo" function="fooAction">
      <exception code="99" message="Value must be greater than 10"/>
      <argument name="value" type="2" use="required"/>
      <return type="2"/>
    </action>
  </schema>
</xhttp>
