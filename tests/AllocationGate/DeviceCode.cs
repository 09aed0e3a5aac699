using System.Runtime.InteropServices;
using Mono.Cecil;

namespace ThermalBridge.AllocationGate;

/// <summary>A set of our assemblies, and which of their methods may allocate.</summary>
internal sealed class DeviceCode : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyDefinition> _loaded = [];
    private readonly HashSet<MethodDefinition> _ours;
    private readonly HashSet<MethodDefinition> _startUp = [];
    private readonly HashSet<MethodDefinition> _reachesStartUp = [];

    public DeviceCode(params string[] assemblyNames)
        : this(_ => true, assemblyNames)
    {
    }

    public DeviceCode(Func<TypeDefinition, bool> isOurs, params string[] assemblyNames)
    {
        Methods = [.. assemblyNames.SelectMany(name => Load(name).MainModule.GetTypes()).Where(isOurs).SelectMany(type => type.Methods)];
        _ours = [.. Methods];
        foreach (MethodDefinition method in Methods)
        {
            // An override inherits the mark, and a call to anything that it overrides may end up in it.
            MethodDefinition[] family = [method, .. Overridden(method)];
            if (family.Any(member => HasAttribute(member, "StartUpAttribute")))
            {
                _startUp.Add(method);
                _reachesStartUp.UnionWith(family);
            }
        }
    }

    public IReadOnlyList<MethodDefinition> Methods { get; }

    public static string NameOf(MethodReference method) => $"{method.DeclaringType.Name}.{method.Name}";

    public static bool AllocatesOnce(MethodDefinition method) => HasAttribute(method, "AllocatesOnceAttribute");

    public bool IsOurs(MethodDefinition method) => _ours.Contains(method);

    public bool MayAllocate(MethodDefinition method) => method.IsConstructor || _startUp.Contains(method) || AllocatesOnce(method);

    public bool ReachesStartUp(MethodDefinition callee) => _reachesStartUp.Contains(callee);

    public AssemblyDefinition Resolve(AssemblyNameReference name) => Load(name.Name);

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Load(name.Name);

    public void Dispose()
    {
        foreach (AssemblyDefinition assembly in _loaded.Values)
        {
            assembly.Dispose();
        }
    }

    // By name, because the attributes are internal to the library.
    private static bool HasAttribute(MethodDefinition method, string name) =>
        method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == name);

    /// <summary>The base and interface methods through which a method can be called.</summary>
    private static IEnumerable<MethodDefinition> Overridden(MethodDefinition method) => !method.IsVirtual
        ? []
        : Ancestors(method.DeclaringType)
            .Select(type => MetadataResolver.GetMethod(type.Methods, method))
            .Where(candidate => candidate is { IsVirtual: true })
            .Concat(method.Overrides.Select(explicitly => explicitly.Resolve()));

    private static IEnumerable<TypeDefinition> Ancestors(TypeDefinition type) =>
        type.Interfaces.Select(implemented => implemented.InterfaceType)
            .Append(type.BaseType)
            .Where(parent => parent != null)
            .Select(parent => parent.Resolve())
            .SelectMany(parent => Ancestors(parent).Prepend(parent));

    private AssemblyDefinition Load(string name)
    {
        if (!_loaded.TryGetValue(name, out AssemblyDefinition? assembly))
        {
            string path = Path.Combine(AppContext.BaseDirectory, "device", name);
            path = File.Exists(path + ".dll") ? path : Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name);
            var parameters = new ReaderParameters { AssemblyResolver = this, ReadSymbols = File.Exists(path + ".pdb") };
            _loaded[name] = assembly = AssemblyDefinition.ReadAssembly(path + ".dll", parameters);
        }

        return assembly;
    }
}
