namespace ThermalBridge.AllocationGate;

[TestClass]
public class GateTests
{
    private static readonly List<Violation> Found = InspectFixture();

    [TestMethod]
    [DataRow("NewObject", Kind.NewObject)]
    [DataRow("NewArray", Kind.NewArray)]
    [DataRow("ParamsCall", Kind.NewArray)]
    [DataRow("Boxing", Kind.Boxing)]
    [DataRow("EnumToString", Kind.Boxing)]
    [DataRow("ForEachOverString", Kind.Boxing)]
    [DataRow("StructLocal", Kind.Struct)]
    [DataRow("StructParameter", Kind.Struct)]
    [DataRow("StructFieldCopy", Kind.Struct)]
    [DataRow("StructElementCopy", Kind.Struct)]
    [DataRow("NewSpan", Kind.Struct)]
    [DataRow("Literal", Kind.StringLiteral)]
    [DataRow("ConstString", Kind.StringLiteral)]
    [DataRow("StringSwitch", Kind.StringLiteral)]
    [DataRow("get_Property", Kind.StringLiteral)]
    [DataRow("MethodGroup", Kind.NewDelegate)]
    [DataRow("Lambda", Kind.NewDelegate)]
    [DataRow("Throw", Kind.Throw)]
    [DataRow("NumberToString", Kind.LibraryCall)]
    [DataRow("Concatenation", Kind.LibraryCall)]
    [DataRow("OtherOverload", Kind.LibraryCall)]
    [DataRow("CallStartUp", Kind.StartUpCall)]
    [DataRow("CallInheritedStartUp", Kind.StartUpCall)]
    [DataRow("CallBaseOfStartUp", Kind.StartUpCall)]
    [DataRow("CallInterfaceOfStartUp", Kind.StartUpCall)]
    [DataRow("CallExplicitInterfaceOfStartUp", Kind.StartUpCall)]
    public void Catches(string method, Kind kind) =>
        Assert.Contains(kind, Found.Where(violation => violation.Method == $"Allocating.{method}").Select(violation => violation.Kind));

    [TestMethod]
    public void ChecksTheBodyOfALambdaMadeInAConstructor() =>
        Assert.Contains(violation => violation.Method.Contains("<.ctor>", StringComparison.Ordinal) && violation.Detail == "later", Found);

    [TestMethod]
    public void PassesCleanCodeAndStartUpCode()
    {
        Violation[] others = [.. Found.Where(violation => !violation.Source.StartsWith("Allocating.cs:", StringComparison.Ordinal))];

        Assert.IsEmpty(others, string.Join('\n', others));
    }

    private static List<Violation> InspectFixture()
    {
        using var code = new DeviceCode("GateFixture");
        return new Gate(code).FindViolations();
    }
}
