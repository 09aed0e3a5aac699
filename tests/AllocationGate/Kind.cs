namespace ThermalBridge.AllocationGate;

/// <summary>The ways in which code allocates on nanoCLR. Several of them are free on desktop .NET.</summary>
public enum Kind
{
    NewObject,
    NewArray,

    /// <summary>Against nanoFramework's mscorlib, foreach over a string also boxes each character.</summary>
    Boxing,

    /// <summary>Structs live on the heap: a local is allocated on entry, and a value is cloned whenever it is loaded.</summary>
    Struct,

    /// <summary>Each evaluation of a literal or a const string makes a new object.</summary>
    StringLiteral,
    NewDelegate,
    Throw,

    /// <summary>A call to a method that is not ours and not in <see cref="AllowedCalls"/>.</summary>
    LibraryCall,

    /// <summary>A call that may reach a [StartUp] method.</summary>
    StartUpCall,
}
