using System;

namespace ThermalBridge;

/// <summary>The method builds something on first use and keeps it. The allocation gate lists every such method.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AllocatesOnceAttribute : Attribute
{
}
