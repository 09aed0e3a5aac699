using System;
using ThermalBridge.App;
using ThermalBridge.Simulation;
using ThermalBridge.Tests;
using ThermalBridge.Tests.Mavlink;

namespace ThermalBridge.Benchmarks;

/// <summary>The whole app on nanoCLR: how much heap it holds, and how many objects it allocates once started.</summary>
internal sealed class Footprint
{
    private const int Commands = 100_002;
    private const int Snapshots = 102;
    private const int MavlinkRounds = 5;

    // Those that a core lacks, and the last four, exercise the error replies.
    private const string Script = "palette black-hot|palette|zoom 1.5|zoom in|brightness 40|contrast up|flip h|detail 50|denoise|"
        + "autoffc on|temp|spot 5 5|range|status|info|get brightness|set contrast 20|caps|sync|reticle 9 9|press 1|"
        + "config interval 0|help zoom|files|camera get version|trace on|brightness|trace off|"
        + "brightness 101|palete|flip x|get nothing";

    private readonly VirtualClock _clock = new() { IdleUs = 5000 };
    private readonly LoopbackPort _host = new();
    private readonly IdlePin _pins = new();
    private readonly SimulatedVc0706 _camera;
    private readonly Board _board;
    private readonly byte[][] _script;
    private readonly byte[] _snap = LoopbackPort.Line("snap");
    private readonly byte[] _snapSend = LoopbackPort.Line("snap send");
    private readonly byte[] _mavlink = LoopbackPort.Line("config host mavlink");
    private readonly byte[] _mavlinkFrames = Hex.Parse(
        Frames.AutopilotHeartbeat + " " + Frames.Attitude + " " + Frames.ArduPilotZoom + " " + Frames.ArduPilotCapture + " "
        + Frames.SetImageMode);

    private Bridge _bridge;

    private Footprint(string core)
    {
        var rig = new SimulatedRig(_clock);
        rig.Attach(core);
        var cameraUart = new SimulatedUart(_clock);
        _camera = new SimulatedVc0706(_clock, cameraUart) { ImageBytes = 480_000 };
        _board = _pins.FitTo(new Board("footprint", _clock, _host)
        {
            CoreUart = rig.Uart,
            I2c = rig,
            Spi = rig,
            SpiReady = rig,
            SyncPin = rig.SyncLine,
            CameraUart = cameraUart,
            Images = new CountingVolume(),
            Settings = new CountingVolume(),
            Defaults = "camera vc0706",
        });
        string[] lines = Script.Split('|');
        _script = new byte[lines.Length][];
        for (int index = 0; index < lines.Length; index++)
        {
            _script[index] = LoopbackPort.Line(lines[index]);
        }
    }

    /// <param name="freeBytes">Collects, and gives the free heap.</param>
    /// <param name="objectCount">Gives how many objects have ever been allocated.</param>
    public static void Run(HeapReading freeBytes, HeapReading objectCount)
    {
        uint before = objectCount();
        object control = new();
        Require(objectCount() - before == 1 && control != null, "this interpreter does not count allocations");
        foreach (string core in SimulatedRig.CoreNames())
        {
            new Footprint(core).Measure(core, freeBytes, objectCount);
        }
    }

    /// <summary>Stops a benchmark that is not measuring what it claims to.</summary>
    private static void Require(bool condition, string what)
    {
        if (!condition)
        {
            throw new InvalidOperationException(what);
        }
    }

    private void Measure(string core, HeapReading freeBytes, HeapReading objectCount)
    {
        int share = SimulatedRig.CoreNames().Length;
        _camera.ImageBytes = 48_000;
        int freeAtStart = (int)freeBytes();
        _bridge = new Bridge(_board);

        // These build what is kept from then on: the driver, room for the choices, and a table for CRC-32.
        foreach (byte[] line in _script)
        {
            Send(line);
        }

        Send(_snap);
        Send(_snapSend);

        uint objectsAtStart = objectCount();
        for (int command = 0; command < Commands / share; command++)
        {
            Send(_script[command % _script.Length]);
        }

        int errors = _host.ErrorCount;
        for (int snapshot = 0; snapshot < Snapshots / share; snapshot++)
        {
            Send(snapshot % 2 == 0 ? _snap : _snapSend);
        }

        // Then a held button, with pings in between.
        for (int turn = 0; turn < 2000; turn++)
        {
            _pins.IsHigh = turn % 500 < 100;
            _bridge.Turn();
        }

        _pins.IsHigh = true;
        Settle();
        uint objects = objectCount() - objectsAtStart;
        int liveBytes = freeAtStart - (int)freeBytes();
        _camera.ImageBytes = 480_000;
        Send(_snap);
        int liveBytesAfterLarge = freeAtStart - (int)freeBytes();
        Require(_host.ErrorCount == errors && _bridge.Faults.Count == 0, core + ": " + _host.LastWrite);
        Require(_bridge.Payload.Core.Core.Name == core, core + " was not found");
        int replies = _host.OkCount;
        _camera.ImageBytes = 8000;
        Send(_mavlink);
        Settle();
        objectsAtStart = objectCount();
        int shots = _camera.Shots;
        for (int round = 0; round < MavlinkRounds; round++)
        {
            _host.Feed(_mavlinkFrames, 0, _mavlinkFrames.Length);
            Settle();
        }

        objects += objectCount() - objectsAtStart;
        Require(_camera.Shots - shots == MavlinkRounds, "pictures over MAVLink");
        int liveBytesWithMavlink = freeAtStart - (int)freeBytes();

        // The script adds the heap that is in use before Main to each figure that has a plus.
        Console.WriteLine(core + ": " + objects.ToString() + " objects in " + (Commands / share).ToString() + " commands and "
            + (Snapshots / share).ToString() + " snapshots (" + replies.ToString() + " ok) and in MAVLink; live heap +"
            + liveBytes.ToString() + " bytes, after an image ten times the size +" + liveBytesAfterLarge.ToString()
            + " bytes, with MAVLink +" + liveBytesWithMavlink.ToString() + " bytes");
        Require(objects == 0 && liveBytesAfterLarge == liveBytes, core + " allocates in steady state");
    }

    private void Send(byte[] line)
    {
        int replies = _host.OkCount + _host.ErrorCount;
        long startUs = _clock.NowUs;
        _host.Feed(line, 0, line.Length);
        while (_host.OkCount + _host.ErrorCount == replies)
        {
            _bridge.Turn();
            if (_clock.NowUs - startUs > 120_000_000)
            {
                throw new InvalidOperationException("no reply");
            }
        }
    }

    private void Settle()
    {
        for (long endUs = _clock.NowUs + 30_000_000; _clock.NowUs < endUs;)
        {
            _bridge.Turn();
        }
    }
}
