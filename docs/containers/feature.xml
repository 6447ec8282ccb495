<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="setpoint">
  <feature name="setpoint" version="1.0.0">
    <feature>faceplate-driver-lc75817</feature>
    <feature>faceplate-simulator</feature>
    <bundle>mvn:example/setpoint/1.0.0</bundle>
  </feature>
</features>
