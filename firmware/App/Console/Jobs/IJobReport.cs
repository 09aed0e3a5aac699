namespace ThermalBridge.App.Console;

internal interface IJobReport
{
    /// <summary>Gives the result of a finished job.</summary>
    void Report(Reply reply);
}
