using ThermalBridge.App.Payload;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The console's "selftest": runs the driver's own script with the trace on, and puts back what that changes.</summary>
internal sealed class SelfTest
{
    private static readonly string Skipped = "skipped: this % lacks it, or cannot say what to put back";
    private static readonly string Summary = " passed=% skipped=%";
    private static readonly string Failed = "% of % checks failed; see the report above";

    private readonly DeviceReports _reports;
    private readonly VendorCommands _vendor;
    private readonly TraceWriter _trace;
    private readonly Refusals _refusals;
    private int _passed;
    private int _skipped;
    private int _failed;

    public SelfTest(DeviceReports reports, VendorCommands vendor, TraceWriter trace, Refusals refusals)
    {
        _reports = reports;
        _vendor = vendor;
        _trace = trace;
        _refusals = refusals;
    }

    public void Run(DeviceSlot slot, Words words, Reply reply)
    {
        if (!_refusals.Check(slot.Acquire(), slot, reply)
            || !Failures.Check(slot.Note(slot.Device!.Ping()), slot.Device, slot.Device.Name, reply))
        {
            return;
        }

        bool wasTracing = _trace.IsOn;
        _passed = _skipped = _failed = 0;
        _trace.IsOn = true;
        reply.BeginNested();
        try
        {
            RunScript(slot, words, reply);
        }
        finally
        {
            _trace.IsOn = wasTracing;
            reply.EndNested();
        }

        if (_failed > 0)
        {
            reply.Fail(ErrorCode.Device, Failed).With(_failed).With(_failed + _passed);
        }
        else
        {
            reply.Fields.Format(Summary).With(_passed).With(_skipped);
        }
    }

    /// <summary>Straight to the driver, so that the change is not remembered as the user's choice.</summary>
    private static bool SetAndPutBack(DeviceSlot slot, int row, int value, Reply reply)
    {
        Device device = slot.Device!;
        Status status = device.GetRow(row, out int before);
        if (status == Status.NotKnown)
        {
            return false;
        }

        if (status == Status.Ok)
        {
            status = device.PutRow(row, Traits.Set, value);
            Status restored = device.PutRow(row, Traits.Set, before);
            status = status == Status.Ok ? restored : status;
        }

        Failures.Check(slot.Note(status), device, device.Commands.Name(row), reply);
        return true;
    }

    private void RunScript(DeviceSlot slot, Words words, Reply reply)
    {
        string script = slot.Device!.SelfTestScript;
        for (int start = 0; start < script.Length && slot.State == LinkState.Ready;)
        {
            // The reply's own buffer is free until the step begins.
            int end = script.IndexOf('\n', start);
            TextBuffer line = reply.Fields.Clear().Add(script, start, end - start);
            start = end + 1;
            words.Load(line.Bytes, 0, line.Length);
            reply.Detail().Add(line.Bytes, 0, line.Length);
            reply.Begin(reply.Origin, reply.Control);
            slot.Prepare();
            Count(RunStep(slot, words, reply), slot, reply);
            reply.End();
        }
    }

    private void Count(bool wasRun, DeviceSlot slot, Reply reply)
    {
        if (!wasRun)
        {
            _skipped++;
            reply.Defer();
            reply.Detail().Format(Skipped).With(slot.Name);
        }
        else if (reply.HasFailed)
        {
            _failed++;
        }
        else
        {
            _passed++;
        }
    }

    /// <summary>Runs an "info", a "get" or a "set". Returns false if the step cannot be done on this device.</summary>
    private bool RunStep(DeviceSlot slot, Words words, Reply reply)
    {
        if (words.Count == 1)
        {
            _reports.Info(slot, reply);
            return true;
        }

        CommandTable table = slot.Device!.Commands;
        int row = RowHelp.Find(table, words, 1);
        if (table.Has(row, Traits.Unsupported))
        {
            return false;
        }

        if (words.Is(0, ChoiceLines.Set) && words.TryNumber(2, false, out int value))
        {
            return SetAndPutBack(slot, row, value, reply);
        }

        _vendor.Run(slot, Traits.Get, words, reply);
        return true;
    }
}
