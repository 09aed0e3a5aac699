<?xml version="1.0" encoding="UTF-8"?>
<mavlinkcamera>
  <definition version="2">
    <model>vdcmd-256</model>
    <vendor>ThermalBridge</vendor>
  </definition>
  <parameters>
    <parameter name="PALETTE" type="uint8" default="0">
      <description>Palette</description>
      <options>
        <option name="white-hot" value="0" />
        <option name="black-hot" value="1" />
        <option name="iron-red" value="2" />
        <option name="rainbow-1" value="3" />
        <option name="rainbow-2" value="4" />
        <option name="rainbow-3" value="5" />
        <option name="red-hot" value="6" />
        <option name="hot-red" value="7" />
        <option name="rainbow-4" value="8" />
        <option name="rainbow-5" value="9" />
      </options>
    </parameter>
    <parameter name="BRIGHTNESS" type="uint8" default="50" min="0" max="100" step="1">
      <description>Brightness</description>
    </parameter>
    <parameter name="CONTRAST" type="uint8" default="50" min="0" max="100" step="1">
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
    <parameter name="CONSOLE" type="uint8" default="0" control="0">
      <description>Leave MAVLink for the text console</description>
      <options>
        <option name="Stay" value="0" />
        <option name="Leave" value="1" />
      </options>
    </parameter>
  </parameters>
</mavlinkcamera>
