using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Console;

/// <summary>Prints the device traffic of console commands. Background traffic belongs to no reply and is not shown.</summary>
internal sealed class TraceWriter : ITrace
{
    private readonly ConsoleOutput _output;
    private readonly Reply _reply;
    private readonly ConsoleJobs _jobs;
    private readonly DeviceSlot _core;
    private readonly DeviceSlot _camera;

    public TraceWriter(ConsoleOutput output, Reply reply, ConsoleJobs jobs, DeviceSlot core, DeviceSlot camera)
    {
        _output = output;
        _reply = reply;
        _jobs = jobs;
        _core = core;
        _camera = camera;
    }

    public bool IsOn
    {
        get => _core.Trace != null;
        set => _core.Trace = _camera.Trace = value ? this : null;
    }

    public void Sent(byte[] buffer, int offset, int count) => Print('>', buffer, offset, count);

    public void Received(byte[] buffer, int offset, int count) => Print('<', buffer, offset, count);

    private void Print(char direction, byte[] buffer, int offset, int count)
    {
        if (count > 0 && ((_reply.IsOpen && _reply.Origin == Origin.Console) || _jobs.IsAdvancingForConsole))
        {
            _output.BeginLine().Add(direction).AddSpacedHex(buffer, offset, count);
            _output.EndLine();
        }
    }
}
