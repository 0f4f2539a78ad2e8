<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.product.feature" label="Volute Command" version="1.0.0.qualifier" provider-name="Volute">
  <description>The volute command of the packaged product.</description>
  <plugin id="org.volute.launcher" version="0.0.0"/>
  <plugin id="org.volute.swt.svg" version="0.0.0"/>
</feature>
