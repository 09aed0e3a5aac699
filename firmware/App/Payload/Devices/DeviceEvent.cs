namespace ThermalBridge.App.Payload;

internal enum DeviceEvent
{
    /// <summary>The user has named a driver, and nothing has been sent through it yet.</summary>
    Chosen,
    Found,
    Lost,
    Back,

    /// <summary>All of the user's choices are in force again.</summary>
    Restored,
}
