namespace ThermalBridge.App;

// What a slot puts into console replies.
internal abstract partial class DeviceSlot
{
    private static readonly string Unknown = "unknown";
    private static readonly string CachedKey = "cached";
    private static readonly string Health = " link=%";
    private static readonly string Counts = " port=% requests=% retries=% timeouts=% corrupt=% errors=%";
    private static readonly string BaudKey = "baud";
    private static readonly NameList StateNames = new("none|searching|ready|lost");

    /// <summary>Notes a command's result, and fails the reply unless it is ok.</summary>
    public bool Conclude(Status status, string subject, Reply reply) => Failures.Check(Note(status), Device!, subject, reply);

    /// <summary>As <see cref="Conclude"/>, but a value that cannot be known is no error. Returns whether there is a value.</summary>
    public bool ConcludeRead(Status status, string name, Reply reply)
    {
        if (status == Status.NotKnown)
        {
            reply.Word(name, Unknown);
            return false;
        }

        return Conclude(status, name, reply);
    }

    public void ReportIfCached(Reply reply)
    {
        if (Device!.LastReadWasCached)
        {
            reply.Number(CachedKey, 1);
        }
    }

    public void ReportName(Reply reply)
    {
        if (Device == null)
        {
            reply.Choice(Name, Names, Config[_key]);
        }
        else
        {
            reply.Word(Name, Device.Name);
        }
    }

    public void ReportHealth(Reply reply)
    {
        ReportName(reply);
        TextBuffer fields = reply.Fields.Format(Health).AddChoice(StateNames, (int)State);
        if (Device == null)
        {
            return;
        }

        Diagnostics counts = Device.Diagnostics;
        fields.Format(Counts).AddValue(Device.LinkName).Resume()
            .With(counts.Requests).With(counts.Retries).With(counts.Timeouts).With(counts.CorruptFrames).With(counts.DeviceErrors);
        if (Device.Uart != null)
        {
            reply.Number(BaudKey, Device.Uart.BaudRate);
        }
    }
}
