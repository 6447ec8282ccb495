<?xml version="1.0" encoding="UTF-8"?>
<!-- A KAR that is dropped into deploy/ installs every feature that is not marked manual. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="faceplate-${project.version}">

  <feature name="faceplate-core" version="${project.version}" description="The API, the SPI, the CCB transport, the devices, the key-event admin and the status">
    <feature>scr</feature>
    <bundle>mvn:org.faceplate/org.faceplate.api/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.spi/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.support/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.panel/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.transport/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.devices/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.plugins/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.keys/${project.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.runtime/${project.version}</bundle>
  </feature>

  <feature name="faceplate-driver-lc75850" version="${project.version}" description="The LC75850 driver">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.driver.lc75850/${project.version}</bundle>
  </feature>

  <feature name="faceplate-driver-lc75854" version="${project.version}" description="The LC75854 driver">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.driver.lc75854/${project.version}</bundle>
  </feature>

  <feature name="faceplate-driver-lc75857" version="${project.version}" description="The LC75857 driver">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.driver.lc75857/${project.version}</bundle>
  </feature>

  <feature name="faceplate-driver-lc75806" version="${project.version}" description="The LC75806 driver">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.driver.lc75806/${project.version}</bundle>
  </feature>

  <feature name="faceplate-driver-lc75817" version="${project.version}" description="The LC75817 driver">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.driver.lc75817/${project.version}</bundle>
  </feature>

  <feature name="faceplate-driver-lc75824" version="${project.version}" description="The LC75824 driver">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.driver.lc75824/${project.version}</bundle>
  </feature>

  <feature name="faceplate-driver-family" version="${project.version}" description="Any chip by its name or its chip file">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.driver.family/${project.version}</bundle>
  </feature>

  <feature name="faceplate-lines-pi4j" version="${project.version}" description="Buses on a Raspberry Pi's GPIO or SPI">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.lines.pi4j/${project.version}</bundle>
  </feature>

  <feature name="faceplate-lines-linux" version="${project.version}" description="Buses on the GPIO device of any Linux board">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.lines.linux/${project.version}</bundle>
  </feature>

  <feature name="faceplate-keypad-evdev" version="${project.version}" description="Buttons, knobs and USB keypads">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.keypad.evdev/${project.version}</bundle>
  </feature>

  <feature name="faceplate-simulator" version="${project.version}" description="Simulated buses" install="manual">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.simulator/${project.version}</bundle>
  </feature>

  <feature name="faceplate-screens" version="${project.version}" description="Several apps on one panel">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.screens/${project.version}</bundle>
  </feature>

  <feature name="faceplate-tags" version="${project.version}" description="Panel files in deploy, and their tags">
    <feature version="${project.version}">faceplate-core</feature>
    <bundle>mvn:org.faceplate/org.faceplate.tags/${project.version}</bundle>
  </feature>

  <feature name="faceplate-modbus" version="${project.version}" description="Tags over Modbus TCP and RTU">
    <feature version="${project.version}">faceplate-tags</feature>
    <bundle>mvn:com.fazecast/jSerialComm/${jserialcomm.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.modbus/${project.version}</bundle>
  </feature>

  <feature name="faceplate-alarms" version="${project.version}" description="Alarms and the journal">
    <feature version="${project.version}">faceplate-tags</feature>
    <bundle>mvn:org.faceplate/org.faceplate.alarms/${project.version}</bundle>
  </feature>

  <feature name="faceplate-operator" version="${project.version}" description="Pages, menus and alarms from a panel file">
    <feature version="${project.version}">faceplate-screens</feature>
    <feature version="${project.version}">faceplate-alarms</feature>
    <bundle>mvn:org.faceplate/org.faceplate.operator/${project.version}</bundle>
  </feature>

  <feature name="faceplate-shell" version="${project.version}" description="The hmi: and sim: commands">
    <feature version="${project.version}">faceplate-core</feature>
    <feature>shell</feature>
    <bundle>mvn:org.faceplate/org.faceplate.shell/${project.version}</bundle>
  </feature>

  <feature name="faceplate-web" version="${project.version}" description="The panels in a browser, on loopback" install="manual">
    <feature version="${project.version}">faceplate-core</feature>
    <config name="faceplate.web">
      server = own
    </config>
    <bundle>mvn:org.faceplate/org.faceplate.web/${project.version}</bundle>
  </feature>

  <feature name="faceplate-health" version="${project.version}" description="Felix Health Checks for each bus and device" install="manual">
    <feature version="${project.version}">faceplate-core</feature>
    <feature>eventadmin</feature>
    <bundle>mvn:jakarta.servlet/jakarta.servlet-api/${jakarta.servlet.version}</bundle>
    <bundle>mvn:org.osgi/org.osgi.service.servlet/${osgi.servlet.version}</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.healthcheck.api/${healthcheck.api.version}</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.healthcheck.core/${healthcheck.core.version}</bundle>
    <bundle>mvn:org.faceplate/org.faceplate.health/${project.version}</bundle>
  </feature>

  <feature name="faceplate-mqtt" version="${project.version}" description="Screens and keys over MQTT" install="manual">
    <feature version="${project.version}">faceplate-screens</feature>
    <bundle>mvn:org.faceplate/org.faceplate.mqtt/${project.version}</bundle>
  </feature>

  <feature name="faceplate-demo" version="${project.version}" description="A boiler on two simulated panels" install="manual">
    <feature version="${project.version}">faceplate-simulator</feature>
    <feature version="${project.version}">faceplate-driver-lc75854</feature>
    <feature version="${project.version}">faceplate-driver-lc75817</feature>
    <feature version="${project.version}">faceplate-screens</feature>
    <feature version="${project.version}">faceplate-shell</feature>
    <config name="faceplate.bus.sim-demo1">
      chips = lc75854
    </config>
    <config name="faceplate.bus.sim-demo2">
      chips = lc75817
    </config>
    <config name="faceplate.lc75854-boiler">
      bus = demo1
      panel = faceplate-demo/front.csv
    </config>
    <config name="faceplate.lc75817-matrix">
      bus = demo2
      panel = faceplate-demo/matrix.csv
    </config>
    <config name="org.faceplate.demo">
      enabled = true
    </config>
    <configfile finalname="${karaf.etc}/faceplate-demo/front.csv">mvn:org.faceplate/org.faceplate.karaf/${project.version}/csv/front</configfile>
    <configfile finalname="${karaf.etc}/faceplate-demo/matrix.csv">mvn:org.faceplate/org.faceplate.karaf/${project.version}/csv/matrix</configfile>
    <bundle>mvn:org.faceplate/org.faceplate.demo/${project.version}</bundle>
  </feature>
</features>
