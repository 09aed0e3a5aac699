namespace ThermalBridge.Vc0706;

/// <summary>What a <see cref="Pull"/> is waiting for. From <see cref="Stop"/> on, that is a reply.</summary>
internal enum PullStep
{
    /// <summary>No snapshot runs.</summary>
    Idle,

    /// <summary>For a sign of life, so that a camera that is silent is told from one that is slow to stop.</summary>
    Greeting,

    /// <summary>For the driver to put the user's choices in force.</summary>
    SetUp,

    /// <summary>For the connection to be ready, or for a pause to pass.</summary>
    Connection,

    Stop,
    Length,
    Chunk,
}
