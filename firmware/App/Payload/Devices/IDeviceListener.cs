namespace ThermalBridge.App.Payload;

/// <summary>Hears what happens to the core and the camera. It must not call them.</summary>
internal interface IDeviceListener
{
    void Tell(DeviceSlot slot, DeviceEvent happening);

    /// <summary>The device does not take the choice of this name.</summary>
    void TellNotRestored(DeviceSlot slot, string choiceName);
}
