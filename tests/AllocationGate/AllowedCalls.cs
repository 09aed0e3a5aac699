using Mono.Cecil;

namespace ThermalBridge.AllocationGate;

/// <summary>Methods of nanoFramework that do not allocate. Count a method's allocations on nanoCLR before adding it.</summary>
internal static class AllowedCalls
{
    private static readonly HashSet<string> Signatures =
    [
        "System.Array.Clear(Array,Int32,Int32)",
        "System.Array.Copy(Array,Array,Int32)",
        "System.Array.Copy(Array,Int32,Array,Int32,Int32)",
        "System.Array.get_Length()",
        "System.Array.IndexOf(Array,Object,Int32,Int32)",
        "System.BitConverter.DoubleToInt64Bits(Double)",
        "System.BitConverter.Int64BitsToDouble(Int64)",
        "System.BitConverter.ToInt16(Byte[],Int32)",
        "System.BitConverter.ToInt32(Byte[],Int32)",
        "System.BitConverter.ToInt64(Byte[],Int32)",
        "System.BitConverter.ToSingle(Byte[],Int32)",
        "System.BitConverter.ToUInt16(Byte[],Int32)",
        "System.BitConverter.ToUInt32(Byte[],Int32)",
        "System.DateTime.get_Ticks()",
        "System.DateTime.get_UtcNow()",
        "System.Double.IsNaN(Double)",
        "System.Environment.get_TickCount64()",
        "System.Single.IsNaN(Single)",
        "System.String.get_Chars(Int32)",
        "System.String.get_Length()",
        "System.String.IndexOf(Char)",
        "System.String.IndexOf(Char,Int32)",
        "System.String.op_Equality(String,String)",
        "System.String.op_Inequality(String,String)",
        "System.Threading.Monitor.Enter(Object)",
        "System.Threading.Monitor.Exit(Object)",
        "System.Threading.Thread.Sleep(Int32)",

        // For the adapters. These need hardware, so they were read in the interpreter's source instead of counted.
        "nanoFramework.Hardware.Esp32.HighResTimer.GetCurrent()",
        "System.Device.Gpio.GpioPin.Toggle()",
        "System.IO.Ports.SerialPort.get_BytesToRead()",
        "System.IO.Ports.SerialPort.Read(Byte[],Int32,Int32)",
        "System.IO.Ports.SerialPort.set_BaudRate(Int32)",
        "System.IO.Ports.SerialPort.Write(Byte[],Int32,Int32)",
    ];

    public static bool Contains(MethodReference method) => Signatures.Contains(SignatureOf(method));

    public static string SignatureOf(MethodReference method) =>
        $"{method.DeclaringType.FullName}.{method.Name}({string.Join(',', method.Parameters.Select(parameter => parameter.ParameterType.Name))})";
}
