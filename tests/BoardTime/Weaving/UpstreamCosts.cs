using Mono.Cecil;

namespace ThermalBridge.BoardTime;

/// <summary>
/// What a call into nanoFramework costs, the call itself included. One that is not listed is a bare native call.
/// </summary>
internal static class UpstreamCosts
{
    private static readonly Dictionary<string, Cost> ByName = new()
    {
        // Counted on nanoCLR.
        ["HighResTimer.GetCurrent"] = new(2, 2, 0),
        ["Array.IndexOf"] = new(9, 2, 0),
        ["SpanByte..ctor"] = new(30, 1, 1),
        ["GpioPin.Read"] = new(5, 1, 2),
        ["GpioPin.Write"] = new(24, 7, 2),
        ["I2cDevice.WriteRead"] = new(19, 5, 6),
        ["I2cDevice.Write"] = new(36, 7, 6),
        ["SpiDevice.TransferFullDuplex"] = new(13, 3, 2),
        ["Crc32.HashToUInt32"] = new(6, 2, 1),
        ["FileStream.Write"] = new(39, 4, 0),
        ["FileStream.Read"] = new(25, 4, 0),
        ["File.Exists"] = new(1423, 187, 78),
        ["Directory.Exists"] = new(605, 90, 39),
        ["File.Move"] = new(4786, 621, 248),

        // Counted with the call that goes with it: Length, and Close.
        ["FileInfo..ctor"] = new(1065, 140, 49),
        ["FileStream..ctor"] = new(1220, 147, 51),

        // Not counted. These parse a path as their neighbours above do, and borrow their costs.
        ["File.Delete"] = new(1423, 187, 78),
        ["Directory.CreateDirectory"] = new(1423, 187, 78),
        ["Directory.Delete"] = new(1423, 187, 78),
        ["Directory.GetFiles"] = new(605, 90, 39),
        ["Directory.GetDirectories"] = new(605, 90, 39),

        // Not counted: a guess at the managed part of opening and closing a port.
        ["SerialPort..ctor"] = new(150, 15, 4),
        ["SerialPort.Open"] = new(60, 8, 2),
        ["SerialPort.Dispose"] = new(150, 20, 2),
    };

    public static Cost? Of(MethodReference method) =>
        ByName.TryGetValue($"{method.DeclaringType.Name}.{method.Name}", out Cost cost) ? cost : null;
}
