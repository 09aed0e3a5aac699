using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace ThermalBridge.BoardTime;

/// <summary>Makes each straight run of the firmware's IL tell the <see cref="Meter"/> its cost.</summary>
internal static class Weaver
{
    public static MemoryStream Weave(string assemblyPath)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Path.GetDirectoryName(assemblyPath));
        using var module = ModuleDefinition.ReadModule(assemblyPath, new ReaderParameters { AssemblyResolver = resolver });
        MethodReference charge = module.ImportReference(typeof(Meter).GetMethod(nameof(Meter.Charge)));
        foreach (MethodDefinition method in module.GetTypes().Where(IsFirmware).SelectMany(type => type.Methods))
        {
            if (method.HasBody)
            {
                Weave(method, charge);
            }
        }

        var woven = new MemoryStream();
        module.Write(woven);
        woven.Position = 0;
        return woven;
    }

    public static bool IsFirmware(string? typeNamespace) =>
        typeNamespace?.Split('.') is ["ThermalBridge", ..] and not [_, "Doubles", ..];

    private static bool IsFirmware(TypeDefinition type) =>
        type.IsNested ? IsFirmware(type.DeclaringType) : IsFirmware(type.Namespace);

    private static void Weave(MethodDefinition method, MethodReference charge)
    {
        MethodBody body = method.Body;
        body.SimplifyMacros();
        ILProcessor processor = body.GetILProcessor();
        foreach ((Instruction first, Cost cost) in Runs(body))
        {
            Instruction moved = Instruction.Create(OpCodes.Nop);
            (moved.OpCode, moved.Operand) = (first.OpCode, first.Operand);

            // The first instruction is changed in place, so that branches and handlers now lead to the counter.
            (first.OpCode, first.Operand) = (OpCodes.Ldstr, $"{method.DeclaringType.Name}.{method.Name}");
            Instruction[] rest =
            [
                Instruction.Create(OpCodes.Ldc_I4, (int)cost.Instructions),
                Instruction.Create(OpCodes.Ldc_I4, (int)cost.Calls),
                Instruction.Create(OpCodes.Ldc_I4, (int)cost.Objects),
                Instruction.Create(OpCodes.Call, charge),
                moved,
            ];
            foreach (Instruction instruction in Enumerable.Reverse(rest))
            {
                processor.InsertAfter(first, instruction);
            }
        }
    }

    /// <summary>A run also ends with a call, so that the callee sees the time at which it is reached.</summary>
    private static List<(Instruction First, Cost Cost)> Runs(MethodBody body)
    {
        HashSet<Instruction> targets = [.. body.Instructions.SelectMany(instruction => instruction.Operand switch
        {
            Instruction target => [target],
            Instruction[] table => table,
            _ => [],
        })];
        targets.UnionWith(body.ExceptionHandlers.Select(handler => handler.TryStart));

        List<(Instruction First, Cost Cost)> runs = [];
        foreach (Instruction instruction in body.Instructions)
        {
            if (instruction.Previous?.OpCode.FlowControl is not (FlowControl.Next or FlowControl.Meta)
                || targets.Contains(instruction))
            {
                runs.Add((instruction, default));
            }

            runs[^1] = (runs[^1].First, runs[^1].Cost + new Cost(1, 0, 0) + ExtraCostOf(instruction));
        }

        return runs;
    }

    private static Cost ExtraCostOf(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Call or Code.Callvirt => UpstreamCostOf(instruction) ?? new Cost(0, 1, 0),
        Code.Newobj => UpstreamCostOf(instruction) ?? new Cost(0, 1, 1),
        Code.Newarr or Code.Box or Code.Ldstr => new Cost(0, 0, 1),
        _ => default,
    };

    private static Cost? UpstreamCostOf(Instruction call) =>
        call.Operand is MethodReference method && !IsFirmware(method.DeclaringType.Namespace) ? UpstreamCosts.Of(method) : null;
}
