<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="volute" label="Volute"><description>Optimal low-thrust orbit transfers.</description></category-def>
  <feature id="org.volute.feature"><category name="volute"/></feature>
  <feature id="org.volute.ui.feature"><category name="volute"/></feature>
  <feature id="org.volute.ipopt.feature"><category name="volute"/></feature>
  <!-- What a plain Eclipse lacks. p2 installs each one only where the host has no version that fits. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.sun.jna"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.hipparchus.filtering"/>
  <bundle id="org.hipparchus.fitting"/>
  <bundle id="org.hipparchus.geometry"/>
  <bundle id="org.hipparchus.ode"/>
  <bundle id="org.hipparchus.optim"/>
  <bundle id="org.hipparchus.stat"/>
  <bundle id="org.jfree.chart"/>
  <bundle id="org.orekit"/>
  <bundle id="picocli"/>
  <!-- Every Eclipse has these. They are here so that an extension can be built against this site alone. -->
  <bundle id="org.apache.felix.scr"/>
  <bundle id="org.eclipse.osgi"/>
  <bundle id="org.osgi.service.component"/>
  <bundle id="org.osgi.util.function"/>
  <bundle id="org.osgi.util.promise"/>
</site>
