namespace ThermalBridge.App.Payload;

/// <summary>Whoever started a job and owes somebody its result.</summary>
internal interface IJobOwner
{
    /// <summary>The job has finished, and another can start.</summary>
    void JobFinished();

    /// <summary>The job has thrown an exception, and is about to be dropped.</summary>
    void JobAborted();
}
