using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Console;

/// <summary>info and status.</summary>
internal sealed class DeviceReports
{
    private static readonly string Identity = " bridge=% board=";
    private static readonly string InfoName = "info";
    private static readonly string LinkKey = "link";
    private static readonly string Counts = " port=% requests=% retries=% timeouts=% corrupt=% errors=%";
    private static readonly string BaudKey = "baud";
    private static readonly string Activity = " job=% faults=%";
    private static readonly string ReopenedKey = "reopened";

    private readonly NameList _states = new("none|searching|ready|lost");
    private readonly Board _board;
    private readonly Config _config;
    private readonly CameraSlot _camera;
    private readonly ConsoleJobs _jobs;
    private readonly FaultLog _faults;
    private readonly Refusals _refusals;

    public DeviceReports(Board board, Config config, CameraSlot camera, ConsoleJobs jobs, FaultLog faults, Refusals refusals)
    {
        _board = board;
        _config = config;
        _camera = camera;
        _jobs = jobs;
        _faults = faults;
        _refusals = refusals;
    }

    public void Info(DeviceSlot slot, Reply reply)
    {
        reply.Fields.Format(Identity).With(Firmware.Version).AddValue(_board.Name);
        bool hasDevice = slot.State != LinkState.None && _refusals.Check(slot.Acquire(), slot, reply);
        AddName(slot, reply);
        if (hasDevice)
        {
            Device device = slot.Device!;
            Failures.Check(slot.Note(device.Describe(reply)), device, InfoName, reply);
        }
    }

    public void Status(DeviceSlot slot, Reply reply)
    {
        slot.Confirm();
        AddName(slot, reply);
        reply.Choice(LinkKey, _states, (int)slot.State);
        if (slot.Device != null)
        {
            AddCounts(slot.Device, reply);
        }

        if (slot != _camera)
        {
            AddName(_camera, reply);
        }

        reply.Fields.Format(Activity).With(_jobs.CurrentName).With(_faults.Count);
        AddReopenings(reply);
    }

    /// <summary>Adds the field that names a slot's driver, or what it is looking for.</summary>
    public void AddName(DeviceSlot slot, Reply reply)
    {
        if (slot.Device == null)
        {
            reply.Choice(slot.Name, _config.ValueNames(slot.Key), _config[slot.Key]);
        }
        else
        {
            reply.Word(slot.Name, slot.Device.Name);
        }

        if (slot.IsGuess)
        {
            reply.Fields.Add(DeviceEvents.Guessed);
        }
    }

    private static int ReopeningsOf(IReopenable? port) => port == null ? 0 : port.Reopenings;

    private void AddReopenings(Reply reply)
    {
        var host = _board.Host as IReopenable;
        var core = _board.CoreUart as IReopenable;
        var camera = _board.CameraUart == _board.CoreUart ? null : _board.CameraUart as IReopenable;
        if (host != null || core != null || camera != null)
        {
            reply.Number(ReopenedKey, ReopeningsOf(host) + ReopeningsOf(core) + ReopeningsOf(camera));
        }
    }

    private static void AddCounts(Device device, Reply reply)
    {
        Diagnostics counts = device.Diagnostics;
        reply.Fields.Format(Counts).AddValue(device.LinkName).Resume()
            .With(counts.Requests).With(counts.Retries).With(counts.Timeouts)
            .With(counts.CorruptFrames).With(counts.DeviceErrors);
        if (device.Uart != null)
        {
            reply.Number(BaudKey, device.Uart.BaudRate);
        }
    }
}
