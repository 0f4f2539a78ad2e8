<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="examples" label="Volute Examples"/>
  <bundle id="com.example.outgassing"><category name="examples"/></bundle>
</site>
