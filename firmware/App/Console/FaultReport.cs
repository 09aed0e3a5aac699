using System;

namespace ThermalBridge.App.Console;

/// <summary>Puts an unexpected exception into words: as the error of the command that it ended, or else as an event.</summary>
internal sealed class FaultReport
{
    private readonly Reply _reply;
    private readonly ConsoleOutput _output;
    private string? _lastText;

    public FaultReport(Reply reply, ConsoleOutput output)
    {
        _reply = reply;
        _output = output;
    }

    /// <param name="exception">What the loop has caught.</param>
    /// <param name="followsAnother">Whether there was one a moment ago.</param>
    [AllocatesOnce]
    public void Tell(Exception exception, bool followsAnother)
    {
        string text = exception.GetType().Name + ": " + exception.Message;
        if (_reply.IsOpen)
        {
            _reply.Fail(ErrorCode.Device, "unexpected fault ").AddValue(text);
        }
        else if (!followsAnother || text != _lastText)
        {
            // A port that fails on every turn must not flood the host.
            _output.BeginEvent().Add("fault ").AddValue(text);
        }

        _lastText = text;
        _reply.End();
    }
}
