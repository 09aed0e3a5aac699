namespace ThermalBridge.App.Payload;

/// <summary>A long command. It advances one short step per turn of the loop, and ends by a deadline of its own.</summary>
internal abstract class Job
{
    /// <summary>The size of the buffer that jobs share, as only one runs at a time. A YMODEM block needs the most.</summary>
    /// <remarks>MAVLink borrows it: a job that can run under MAVLink must keep to what its SharedBuffer leaves.</remarks>
    public const int BufferBytes = 1029;

    public readonly string Name;

    protected Job(string name) => Name = name;

    /// <summary>While true, the host's line carries the job's own protocol: no requests are read from it.</summary>
    public virtual bool OwnsHost => false;

    /// <summary>While true, nothing else may talk to a device.</summary>
    public virtual bool OwnsDevices => false;

    public abstract Progress Advance();

    /// <summary>Makes the job finish soon.</summary>
    public abstract void Cancel();

    /// <summary>Frees what the job holds, after an exception.</summary>
    public abstract void Abort();
}
