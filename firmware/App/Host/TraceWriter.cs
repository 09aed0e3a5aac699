namespace ThermalBridge.App;

/// <summary>Prints device traffic as trace lines.</summary>
internal sealed class TraceWriter : ITrace
{
    private readonly HostOutput _output;

    /// <summary>The user's choice.</summary>
    public bool IsOn;

    /// <summary>True while a console command is being served. Background traffic belongs to no reply and is not shown.</summary>
    public bool IsInCommand;

    public TraceWriter(HostOutput output) => _output = output;

    /// <summary>What to give a driver now: null saves it the calls.</summary>
    public ITrace? Current => IsOn ? this : null;

    public void Sent(byte[] buffer, int offset, int count) => Print('>', buffer, offset, count);

    public void Received(byte[] buffer, int offset, int count) => Print('<', buffer, offset, count);

    private void Print(char direction, byte[] buffer, int offset, int count)
    {
        if (IsOn && IsInCommand && count > 0)
        {
            _output.BeginLine().Add(direction).AddSpacedHex(buffer, offset, count);
            _output.EndLine();
        }
    }
}
