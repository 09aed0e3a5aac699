using System.Collections;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>Answers exact requests with exact bytes, in order. It knows no protocol, so the bytes can come from a manual.</summary>
internal sealed class ScriptedUartDevice : IUartDevice
{
    private readonly SimulatedUart _uart;
    private readonly ArrayList _steps = new();
    private int _step;
    private int _matched;
    private string _mismatch = "";

    public ScriptedUartDevice(SimulatedUart uart)
    {
        _uart = uart;
        BaudRate = uart.BaudRate;
        uart.Device = this;
    }

    public int BaudRate { get; set; }

    /// <summary>Expects a request next. An empty reply is silence.</summary>
    public ScriptedUartDevice On(string requestHex, string replyHex, int delayMs = 1) => On(Hex.Parse(requestHex), Hex.Parse(replyHex), delayMs);

    public ScriptedUartDevice On(byte[] request, byte[] reply, int delayMs = 1)
    {
        _steps.Add(new Step { Request = request, Reply = reply, DelayMs = delayMs });
        return this;
    }

    /// <summary>Fails unless exactly the expected requests came.</summary>
    public void AssertDone()
    {
        Expect.That(_mismatch.Length == 0, _mismatch + "; written: " + Hex.Drain(_uart.Written));
        Assert.AreEqual(_steps.Count, _step, "requests seen");
    }

    public void Receive(byte value, long atUs)
    {
        if (_mismatch.Length > 0)
        {
            return;
        }

        Step step = _step < _steps.Count ? (Step)_steps[_step] : null;
        if (step == null || step.Request[_matched] != value)
        {
            _mismatch = step == null ? "a request too many" : "expected " + Hex.Of(step.Request);
        }
        else if (++_matched == step.Request.Length)
        {
            _matched = 0;
            _step++;
            _uart.Send(step.Reply, 0, step.Reply.Length, atUs + (step.DelayMs * 1000L));
        }
    }

    public void Advance(long nowUs)
    {
    }

    private sealed class Step
    {
        public byte[] Request { get; set; }

        public byte[] Reply { get; set; }

        public int DelayMs { get; set; }
    }
}
