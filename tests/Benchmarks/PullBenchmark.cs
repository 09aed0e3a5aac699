using System;
using ThermalBridge.App;
using ThermalBridge.Simulation;

namespace ThermalBridge.Benchmarks;

/// <summary>Snapshots through the whole app, in simulated wire time: from the command's first byte to its reply's last.</summary>
internal static class PullBenchmark
{
    private const int ImageBytes = 48_000;
    private const double LineLimitSeconds = ImageBytes * 10 / 115200.0;

    // By then the camera has been found and raised to 115200.
    private const int SettledMs = 3200;

    public static void Run()
    {
        Measure("snap", 0, 1, "target: at least 97 %");
        Measure("snap", 32, 1, "as common drivers do it");
        Measure("snap send", 0, 1, "target: at most 1.15 times");
        Measure("snap", 0, 1, "with camera-verify", "camera-verify on");
        Measure("snap", 0, 1, "with the camera still to be found", "", 0);
        Measure("snap", 0, 10, "an ESP32's tick");
        Measure("snap send", 0, 10, "an ESP32's tick");
    }

    private static void Measure(string command, int chunkBytes, int idleMs, string remark, string settings = "", int afterMs = SettledMs)
    {
        var clock = new VirtualClock { IdleUs = idleMs * 1000 };
        var host = new SimulatedUart(clock, "host", 115200, 1024);
        var cameraUart = new SimulatedUart(clock);
        var camera = new SimulatedVc0706(clock, cameraUart) { ImageBytes = ImageBytes };
        var board = new Board("benchmark", clock, host) { CameraUart = cameraUart, Images = new CountingVolume(), Defaults = "core none\ncamera vc0706\n" + settings };
        var bridge = new Bridge(board);
        App.Payload.PayloadParts services = bridge.Payload;
        while (clock.NowMs < afterMs)
        {
            bridge.Turn();
        }

        if (chunkBytes != 0)
        {
            services.Camera.Camera.ChunkBytes = chunkBytes;
        }

        long startUs = clock.NowUs;
        byte[] line = LoopbackPort.Line(command);
        host.Send(line, 0, line.Length, startUs);
        while ((camera.Shots == 0 || services.Jobs.Current != null) && clock.NowUs - startUs < 60_000_000)
        {
            bridge.Turn();
        }

        Yardstick.Require(bridge.Reply.ConsoleErrors == 0 && services.Jobs.Current == null && services.Camera.Camera.SnapshotBytes == ImageBytes, command);
        double seconds = (host.WrittenUntilUs - startUs) / 1e6;
        Console.WriteLine(command + ", chunks of " + services.Camera.Camera.ChunkBytes.ToString() + ", idle step " + idleMs.ToString() + " ms: " + seconds.ToString("F3") + " s, "
            + (100 * LineLimitSeconds / seconds).ToString("F1") + " % of the line, " + (seconds / LineLimitSeconds).ToString("F3") + " times the limit (" + remark + ")");
    }
}
