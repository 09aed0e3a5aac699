using Mono.Cecil;
using Mono.Cecil.Cil;

namespace ThermalBridge.AllocationGate;

/// <summary>Finds what allocates on nanoCLR in methods that may not.</summary>
internal sealed class Gate(DeviceCode code)
{
    public List<Violation> FindViolations() =>
        [.. code.Methods.Where(method => method.HasBody && !code.MayAllocate(method)).SelectMany(Inspect).Distinct()];

    // The interpreter holds DateTime and TimeSpan in place, like primitives.
    private static bool IsStruct(TypeReference type) =>
        type is { IsValueType: true, IsPrimitive: false, FullName: not ("System.DateTime" or "System.TimeSpan") } && !type.Resolve().IsEnum;

    private static string SourceOf(MethodDefinition method, int offset)
    {
        SequencePoint[] points = [.. method.DebugInformation.SequencePoints.Where(point => !point.IsHidden)];
        SequencePoint? nearest = points.LastOrDefault(point => point.Offset <= offset) ?? points.FirstOrDefault();
        return nearest == null ? method.Module.Name : $"{Path.GetFileName(nearest.Document.Url)}:{nearest.StartLine}";
    }

    private IEnumerable<Violation> Inspect(MethodDefinition method)
    {
        string name = DeviceCode.NameOf(method);
        IEnumerable<TypeReference> held = method.Body.Variables.Select(local => local.VariableType)
            .Concat(method.Parameters.Select(parameter => parameter.ParameterType))
            .Append(method.ReturnType);
        foreach (TypeReference type in held.Where(IsStruct))
        {
            yield return new Violation(name, Kind.Struct, type.Name, SourceOf(method, 0));
        }

        foreach (Instruction instruction in method.Body.Instructions)
        {
            if (Classify(instruction) is Kind kind)
            {
                string detail = instruction.Operand is MethodReference callee ? AllowedCalls.SignatureOf(callee) : $"{instruction.Operand}";
                yield return new Violation(name, kind, detail, SourceOf(method, instruction.Offset));
            }
        }
    }

    private Kind? Classify(Instruction instruction) => (instruction.OpCode.Code, instruction.Operand) switch
    {
        (Code.Newobj, MethodReference constructor) => constructor.DeclaringType.Resolve() switch
        {
            { BaseType.Name: nameof(MulticastDelegate) } => Kind.NewDelegate,
            { IsValueType: true } => Kind.Struct,
            _ => Kind.NewObject,
        },
        (Code.Newarr, _) => Kind.NewArray,
        (Code.Box or Code.Constrained, _) => Kind.Boxing,
        (Code.Ldstr, _) => Kind.StringLiteral,
        (Code.Throw or Code.Rethrow, _) => Kind.Throw,
        (Code.Ldfld or Code.Ldsfld, FieldReference field) when IsStruct(field.FieldType) => Kind.Struct,
        (Code.Ldobj or Code.Ldelem_Any or Code.Unbox_Any, TypeReference type) when IsStruct(type) => Kind.Struct,
        (Code.Call or Code.Callvirt, MethodReference callee) => ClassifyCall(callee),
        _ => null,
    };

    private Kind? ClassifyCall(MethodReference callee)
    {
        MethodDefinition? target = callee.Resolve();
        if (target == null || !code.IsOurs(target))
        {
            return AllowedCalls.Contains(callee) ? null : Kind.LibraryCall;
        }

        return target.IsConstructor || code.ReachesStartUp(target) ? Kind.StartUpCall : null;
    }
}
