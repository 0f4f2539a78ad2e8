<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.ipopt.feature" label="Volute Ipopt Solver" version="1.0.0.qualifier" provider-name="Volute">
  <description>An optional second solver. It calls the Ipopt library of the system, which is not included.</description>
  <requires><import feature="org.volute.feature" version="1.0.0" match="compatible"/></requires>
  <plugin id="org.volute.solver.ipopt" version="0.0.0"/>
</feature>
