<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.ui.feature" label="Volute" version="1.0.0.qualifier" provider-name="Volute">
  <description>Design optimal low-thrust orbit transfers in the workbench: wizard, editor and views.</description>
  <requires><import feature="org.volute.feature" version="1.0.0" match="compatible"/></requires>
  <plugin id="org.volute.ui" version="0.0.0"/>
</feature>
