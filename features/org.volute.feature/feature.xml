<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.feature" label="Volute Engine" version="1.0.0.qualifier" provider-name="Volute">
  <description>Optimal low-thrust orbit transfers as OSGi services, without a user interface.</description>
  <!-- Libraries are on the site, not in the feature, so that a host keeps the versions it has. -->
  <plugin id="org.volute.benchmark" version="0.0.0"/>
  <plugin id="org.volute.cli" version="0.0.0"/>
  <plugin id="org.volute.collocation" version="0.0.0"/>
  <plugin id="org.volute.core" version="0.0.0"/>
  <plugin id="org.volute.dynamics" version="0.0.0"/>
  <plugin id="org.volute.exchange" version="0.0.0"/>
  <plugin id="org.volute.flight" version="0.0.0"/>
  <plugin id="org.volute.guidance" version="0.0.0"/>
  <plugin id="org.volute.model" version="0.0.0"/>
  <plugin id="org.volute.orekit.shim" version="0.0.0"/>
  <plugin id="org.volute.planner" version="0.0.0"/>
  <plugin id="org.volute.report" version="0.0.0"/>
  <plugin id="org.volute.solver.contract" version="0.0.0"/>
  <plugin id="org.volute.solver.riccati" version="0.0.0"/>
  <plugin id="org.volute.sweep" version="0.0.0"/>
  <plugin id="org.volute.verification" version="0.0.0"/>
</feature>
