<Alarm at="2025-05-12T04:10:33Z" level="warning"><Station>weir-pumps.mill.example</Station><Pump>2</Pump><Reason>Bearing temperature is 81 °C</Reason></Alarm>
<Alarm at="2025-05-12T04:26:02Z" level="critical"><Station>weir-pumps.mill.example</Station><Pump>2</Pump><Reason>Stopped: temperature &gt; 90 °C</Reason></Alarm>
<Alarm at="2025-05-12T04:31:47Z" level="cleared">
  <Station>weir-pumps.mill.example</Station>
  <Pump>2</Pump>
  <Reason>Reset at the panel</Reason>
  <Operator>keeper2</Operator>
</Alarm>
<Alarm at="2025-05-13T19:02:10Z" level="warning"><Station>lock-pumps.mill.example</Station><Pump>1</Pump><Reason>Intake screen is blocked</Reason></Alarm>
