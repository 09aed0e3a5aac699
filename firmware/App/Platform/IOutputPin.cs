namespace ThermalBridge.App;

/// <summary>A digital output that starts low.</summary>
public interface IOutputPin
{
    void Write(bool high);
}
