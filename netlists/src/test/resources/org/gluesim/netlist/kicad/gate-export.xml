<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <components>
    <comp ref="U1">
      <value>74LS32</value>
      <footprint>DIP-14</footprint>
      <libsource lib="74xx" part="74LS32"/>
    </comp>
    <comp ref="R1">
      <value>5.6K&#937;</value>
      <footprint>R_0805</footprint>
      <property name="dnp"/>
    </comp>
  </components>
  <nets>
    <net code="1" name="/IORQ"><node ref="U1" pin="1" pinfunction="1A"/></net>
    <net code="2" name="Net-(R1-Pad1)"><node ref="R1" pin="1"/><node ref="U1" pin="3"/></net>
    <net code="3" name="VCC"><node ref="R1" pin="2"/><node ref="U1" pin="14"/></net>
    <net code="4" name=""><node ref="U1" pin="2"/></net>
  </nets>
</export>
