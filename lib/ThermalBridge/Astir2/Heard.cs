using System;

namespace ThermalBridge.Astir2;

/// <summary>What has come from the core's UART.</summary>
[Flags]
internal enum Heard
{
    Nothing = 0,
    Done = 1,
    Error = 2,
    Line = Done | Error,

    /// <summary>A settings block.</summary>
    Block = 4,

    /// <summary>Bytes of any kind but our own echo.</summary>
    Bytes = 8,

    /// <summary>A silence after such bytes.</summary>
    Pause = 16,

    Echo = 32,
    Anything = Line | Block | Bytes | Pause | Echo,
}
