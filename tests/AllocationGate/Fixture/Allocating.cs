using System;

namespace ThermalBridge.GateFixture;

/// <summary>One method for each construct that the gate must catch.</summary>
public class Allocating
{
    private const string Constant = "constant";

    private readonly Point[] _points = new Point[1];
    private Point _point;

    public Allocating() => Later = () => Kept = "later";

    public Action Later { get; }

    public object? Kept { get; set; }

    public static string Property => "property";

    public static object NewObject() => new();

    public static byte[] NewArray() => new byte[4];

    public static int ParamsCall() => Clean.Count(1, 2);

    public static object Boxing(int value) => value;

    public static string EnumToString(DayOfWeek day) => day.ToString();

    public static int ForEachOverString(string text)
    {
        int sum = 0;
        foreach (char letter in text)
        {
            sum += letter;
        }

        return sum;
    }

    public static int StructLocal(int x)
    {
        Point point = default;
        point.X = x;
        return point.X;
    }

    public static int StructParameter(Point point) => point.X;

    public static void NewSpan(byte[] bytes) => _ = new SpanByte(bytes);

    public static string Literal() => "literal";

    public static string ConstString() => Constant;

    public static int StringSwitch(string word) => word switch { "on" => 1, _ => 0 };

    public static void Throw(Exception prepared) => throw prepared;

    public static string NumberToString(int value) => value.ToString();

    public static string Concatenation(string text) => text + text;

    public static int OtherOverload(string text) => text.IndexOf(text);

    public static object CallStartUp() => Clean.Prepare();

    public static object CallInheritedStartUp(Builder builder) => builder.MarkedInBase();

    public static object? CallBaseOfStartUp(BuilderBase builder) => builder.MarkedInOverride();

    public static object CallInterfaceOfStartUp(IBuilder builder) => builder.Implicit();

    public static object CallExplicitInterfaceOfStartUp(IBuilder builder) => builder.Explicit();

    public void StructFieldCopy() => _points[0] = _point;

    public void StructElementCopy() => _point = _points[0];

    public Action MethodGroup() => StructFieldCopy;

    public Action Lambda() => () => Kept = null;

    public struct Point
    {
        public int X;
    }
}
