using System;

namespace ThermalBridge;

/// <summary>The method may allocate, so only constructors and other start-up methods may call it.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class StartUpAttribute : Attribute
{
}
