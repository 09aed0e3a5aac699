<?xml version="1.0" encoding="UTF-8"?>
<!-- Shows the bridge's parameters in QGroundControl. mavlink.md says where to put it. -->
<mavlinkcamera>
  <definition version="1">
    <model>Thermal core</model>
    <vendor>ThermalBridge</vendor>
  </definition>
  <parameters>
    <parameter name="PALETTE" type="uint8" default="0">
      <description>Palette</description>
      <options>
        <option name="White hot" value="0" />
        <option name="Black hot" value="1" />
        <!-- Add an option for each further palette of your core, from 2 up. -->
      </options>
    </parameter>
    <parameter name="BRIGHTNESS" type="uint8" default="50" min="0" max="100" step="5">
      <description>Brightness</description>
    </parameter>
    <parameter name="CONTRAST" type="uint8" default="50" min="0" max="100" step="5">
      <description>Contrast</description>
    </parameter>
    <parameter name="FLIP" type="uint8" default="0">
      <description>Flip</description>
      <options>
        <option name="None" value="0" />
        <option name="Left and right" value="1" />
        <option name="Top and bottom" value="2" />
        <option name="Both" value="3" />
      </options>
    </parameter>
    <!-- Remove the next two for an Astir2, which has neither. -->
    <parameter name="AUTO_FFC" type="uint8" default="1">
      <description>Automatic flat-field correction</description>
      <options>
        <option name="Off" value="0" />
        <option name="On" value="1" />
      </options>
    </parameter>
    <parameter name="FFC" type="uint8" default="0">
      <description>Flat-field correction</description>
      <options>
        <option name="Idle" value="0" />
        <option name="Run now" value="1" />
      </options>
    </parameter>
  </parameters>
</mavlinkcamera>
