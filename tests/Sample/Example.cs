using System;
using ThermalBridge;
using ThermalBridge.Lgc6122;

namespace Sample;

public static class Example
{
    public static Status Run(ISerialPort port, IClock clock)
    {
        var core = new Lgc6122Core(port, clock);

        // The neutral API is the same for every vendor.
        Status status = core.Set(Setting.Zoom, 247, out int zoom);

        // The vendor's enum reaches every command, in the vendor's units.
        if (status == Status.Ok)
        {
            status = core.Set(Lgc6122Command.VideoInterface, 2);
        }

        Console.WriteLine(status == Status.Ok ? "zoom " + zoom.ToString() : "failed: " + core.Diagnostics.Problem);
        return status;
    }
}
